package org.undercount.io.read;

import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.undercount.io.table.Text;

/** The usual names of columns other than counts, as {@link Text#key}s. Where a table has several, the earlier one serves. */
final class UsualNames {
    static final String[] REGION = list(
            "region regionname state statename stateabbr statecode provincestate province area areaname jurisdiction location locationname geoname place"
                    + " fips countyfips statefips fipscode geoid geovalue regioncode regionid areacode county countyname district municipality city territory nation prefecture canton kanton"
                    + " bundesland landkreis kreis gebiet nomregion reg departement dep regione denominazioneregione provincia comunidadautonoma comunidad ccaa estado entidad regiao uf"
                    + " regio provincie gemeente fylke lan kommune kommun wojewodztwo kraj alue country countryname countryregion entity land pays pais paese countrycode isocode geo georegion geography");
    static final String[] NAME = list("name regionname areaname countyname locationname nom nombre nome naam navn");
    static final String[] POPULATION = list(
            "population pop totalpopulation populationsize population2019 population2020 pop2019 pop2020 popestimate2019 inhabitants residents"
                    + " einwohner einwohnerzahl bevolkerung habitants popolazione abitanti poblacion habitantes populacao bevolking inwoners befolkning indbyggere folkmangd ludnosc");
    static final String[] DATE = list(
            "date datum data fecha dato jour dia tag day paivamaara specimendate collectiondate sampledate testdate weekending weekendingdate weekenddate weekend enddate end periodend");
    static final String[] YEAR = list("year isoyear mmwryear epiyear jahr meldejahr annee anno ano jaar ar aar rok");
    static final String[] WEEK = list(
            "week isoweek mmwrweek epiweek weeknumber weekno weeknum wk yearweek woche kw kalenderwoche meldewoche semaine settimana semana semanaepidemiologica uge uke vecka");
    static final String[] MONTH = list("month monat mois mese mes maand");
    static final String[] DAY = list("day tag jour giorno dia dag");
    static final String[] INDICATOR = list(
            "indicator metric measure variable series statistic indikator kennzahl indicateur indicatore indicador");
    static final String[] RESULT = list(
            "result testresult outcome testoutcome overalloutcome labresult pcrresult finalresult interpretation ergebnis testergebnis befund resultat esito risultato resultado uitslag wynik");
    static final String[] VALUE = list("value metricvalue obsvalue wert valeur valore valor waarde");

    static final Set<String> PLACE =
            Text.keys("region state county province district area country territory municipality board authority");

    static final Pattern DATE_WORD =
            Pattern.compile("date|datum|fecha|^dato|^data|^time|timestamp|^period|^day|stichtag");
    static final Pattern OTHER_DATE =
            Pattern.compile("birth|dob|geburt|naissance|nacimiento|nascita|updat|modif|check|asof|extract|onset|death");
    static final Pattern FIRST_DAY = Pattern.compile("start|begin|commenc|from|weekof$|debut|inicio|inizio|anfang");

    /** Columns that divide people or tests into groups that do not overlap, and so can be summed. */
    static final Set<String> GROUP = Text.keys(
            "age ages agegroup agegrp ageband agecat age90 sex gender race ethnicity stratum strata group subgroup lab laboratory site facility provider setting pillar sector"
                    + " province county district municipality city zip postcode alter altersgruppe altersklasse geschlecht labor sexe eta sesso edad sexo idade etaria leeftijd leeftijdsgroep geslacht alder aldersgruppe kon wiek plec"
                    + " testtype specimentype vaccination vaccinated symptomatic");

    /** Columns whose values must never be mixed. */
    static final Set<String> EXCLUSIVE = Text.keys(
            "pathogen pathogentype virus disease organism erreger krankheit pathogene maladie patogeno malattia enfermedad ziekte level regiontype areatype geotype geography");

    private static final Set<String> ALL = Stream.of(
                    REGION, NAME, POPULATION, DATE, YEAR, WEEK, MONTH, INDICATOR, RESULT, VALUE)
            .flatMap(Stream::of)
            .collect(Collectors.toUnmodifiableSet());

    private UsualNames() {}

    /** Whether a testing file might have a column of this name. */
    static boolean isKnown(String name) {
        String key = Text.key(name);
        return ALL.contains(key)
                || GROUP.contains(key)
                || CountName.of(name).isPresent()
                || (key.length() < 25 && (key.endsWith("date") || key.startsWith("week")));
    }

    static boolean isAmong(String name, String[]... lists) {
        return Stream.of(lists).flatMap(Stream::of).anyMatch(Text.key(name)::equals);
    }

    static String[] list(String spaced) {
        return spaced.split(" ", -1);
    }
}
