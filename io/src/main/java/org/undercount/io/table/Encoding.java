package org.undercount.io.table;

import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Optional;
import org.mozilla.universalchardet.UniversalDetector;

/** How a text file's bytes become characters. */
final class Encoding {
    private static final Charset WESTERN = Charset.forName("windows-1252");

    private final Charset charset;
    private final Charset fallback;
    private final boolean known;
    private boolean fellBack;

    Encoding(byte[] head, Optional<Charset> given) {
        fallback = given.orElse(WESTERN);
        Optional<Charset> found = unicode(head).or(() -> given).or(() -> legacy(head));
        charset = found.orElse(WESTERN);
        known = found.isPresent();
    }

    Reader reader(InputStream in) {
        return new InputStreamReader(
                in,
                charset.equals(StandardCharsets.UTF_8)
                        ? new MostlyUtf8()
                        : charset.newDecoder()
                                .onMalformedInput(CodingErrorAction.REPLACE)
                                .onUnmappableCharacter(CodingErrorAction.REPLACE));
    }

    boolean isKnown() {
        return known;
    }

    /** What to tell the user, where the file itself does not say. */
    Optional<String> remark() {
        Charset used = fellBack ? fallback : charset;
        return used.name().startsWith("UTF")
                ? Optional.empty()
                : Optional.of("text that is not UTF-8 taken as " + used.name() + " (--encoding changes that)");
    }

    private static Optional<Charset> unicode(byte[] head) {
        if (Bytes.startsWith(head, 0xff, 0xfe, 0, 0) || Bytes.startsWith(head, 0, 0, 0xfe, 0xff)) {
            return Optional.of(Charset.forName("UTF-32"));
        }
        if (Bytes.startsWith(head, 0xff, 0xfe) || Bytes.startsWith(head, 0xfe, 0xff)) {
            return Optional.of(StandardCharsets.UTF_16);
        }
        int[] zeros = new int[2];
        for (int i = 0; i < head.length; i++) {
            zeros[i % 2] += head[i] == 0 ? 1 : 0;
        }
        if (Math.abs(zeros[0] - zeros[1]) > head.length / 4) {
            return Optional.of(zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
        }
        String text = new String(head, StandardCharsets.UTF_8);
        // The last character may be cut in two.
        long broken = text.chars()
                .limit(head.length == Bytes.HEAD ? text.length() - 1 : text.length())
                .filter(c -> c == 0xfffd)
                .count();
        long sound = text.chars().filter(c -> c > 0x7f && c != 0xfffd).count();
        return broken <= sound / 2 || Bytes.startsWith(head, 0xef, 0xbb, 0xbf)
                ? Optional.of(StandardCharsets.UTF_8)
                : Optional.empty();
    }

    /** Accents among plain letters are a Latin code page, which the detector often mistakes in a table's few words. */
    private static Optional<Charset> legacy(byte[] head) {
        int high = 0;
        int inRuns = 0;
        for (int i = 0; i < head.length; i++) {
            high += head[i] < 0 ? 1 : 0;
            inRuns += i > 1 && head[i] < 0 && head[i - 1] < 0 && head[i - 2] < 0 ? 1 : 0;
            // No Western word starts with these, which lead the characters of Shift JIS.
            inRuns += head[i] == (byte) 0x82 || head[i] == (byte) 0x83 ? 1 : 0;
        }
        if (10 * inRuns < high) {
            return Optional.of(WESTERN);
        }
        UniversalDetector detector = new UniversalDetector();
        detector.handleData(head, 0, head.length);
        detector.dataEnd();
        String name = detector.getDetectedCharset();
        if (name == null || name.startsWith("UTF") || name.equalsIgnoreCase(WESTERN.name())) {
            return Optional.empty();
        }
        // Windows writes supersets of these two, and the detector confuses the Mac's Cyrillic with that of Windows.
        String windows = Map.of("SHIFT_JIS", "windows-31j", "EUC-KR", "x-windows-949", "MACCYRILLIC", "windows-1251")
                .getOrDefault(name, name);
        return Optional.of(windows).filter(Charset::isSupported).map(Charset::forName);
    }

    /** UTF-8 in which a stray byte is a letter of a code page: the first accent of such a file may come after any sample. */
    private final class MostlyUtf8 extends CharsetDecoder {
        private final CharsetDecoder strict = StandardCharsets.UTF_8.newDecoder();

        MostlyUtf8() {
            super(StandardCharsets.UTF_8, 1, 1);
            onMalformedInput(CodingErrorAction.REPLACE);
        }

        @Override
        protected CoderResult decodeLoop(ByteBuffer in, CharBuffer out) {
            CoderResult result = strict.decode(in, out, false);
            while (result.isError()) {
                if (!out.hasRemaining()) {
                    return CoderResult.OVERFLOW;
                }
                out.put(new String(new byte[] {in.get()}, fallback).charAt(0));
                fellBack = true;
                result = strict.decode(in, out, false);
            }
            return result;
        }
    }
}
