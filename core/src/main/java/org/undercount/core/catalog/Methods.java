package org.undercount.core.catalog;

import java.util.ArrayList;
import java.util.List;
import org.undercount.core.InputException;
import org.undercount.core.method.Method;
import org.undercount.core.oddsratio.OddsRatio;
import org.undercount.core.selection.Selection;
import org.undercount.core.tracking.Tracking;

/** Every method, in the order in which they are shown side by side. */
public final class Methods {
    private Methods() {}

    public static List<Method> all() {
        List<Method> all = new ArrayList<>();
        all.add(new PowerLaw());

        all.add(new OddsRatio());
        all.add(new Selection());

        all.add(new Tracking());

        return all;
    }

    public static List<String> names() {
        return all().stream().map(Method::name).toList();
    }

    public static Method named(String name) {
        return all().stream()
                .filter(method -> method.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "There is no method '" + name + "'. Give one of " + String.join(", ", names()) + "."));
    }
}
