package org.thinwall.mesh.given;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.thinwall.geometry.Vec3;

/** Reads the shells of Nastran bulk data in small, large or free fields. Other cards are passed over. */
final class NastranReader {
    private static final int NAME_WIDTH = 8;
    private static final int DATA_WIDTH = 64;

    /** The field of a shell's card that holds T1, counted from 0 after the name. */
    private static final int FIRST_THICKNESS = 10;

    /** A card with its continuations. */
    private record Card(int line, String name, List<String> fields) {
        String field(int index) {
            return index >= 0 && index < fields.size() ? fields.get(index) : "";
        }

        int integer(int index) {
            return Deck.integer(field(index));
        }

        double real(int index, double blank) {
            return field(index).isEmpty() ? blank : Deck.real(field(index));
        }
    }

    private final Deck deck = new Deck();
    private final Map<Integer, Double> properties = new HashMap<>();

    private NastranReader() {}

    static Deck read(List<String> lines) throws IOException {
        NastranReader reader = new NastranReader();
        List<Card> cards = cards(lines);
        cards.sort(Comparator.comparing(card -> !card.name.equals("PSHELL")));
        for (Card card : cards) {
            try {
                reader.take(card);
            } catch (NumberFormatException e) {
                throw new IOException(
                        "the " + card.name + " of line " + card.line + " has a missing or wrong number", e);
            }
        }
        return reader.deck;
    }

    private static List<Card> cards(List<String> lines) {
        List<Card> cards = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i).toUpperCase(Locale.ROOT).replaceFirst("\\$.*", "");
            if (!line.isBlank()) {
                List<String> fields = split(line);
                String name = fields.get(0);
                if (!name.isEmpty() && !name.startsWith("+") && !name.startsWith("*")) {
                    cards.add(new Card(i + 1, name.replace("*", ""), new ArrayList<>()));
                }
                if (!cards.isEmpty()) {
                    cards.get(cards.size() - 1).fields.addAll(fields.subList(1, fields.size()));
                }
            }
        }
        return cards;
    }

    /** The first field of a line, and its eight small or four large data fields. */
    private static List<String> split(String line) {
        List<String> free = List.of(line.split(",", -1));
        String padded = line + " ".repeat(NAME_WIDTH + DATA_WIDTH);
        String name = (free.size() > 1 ? free.get(0) : padded.substring(0, NAME_WIDTH)).strip();
        int count = name.contains("*") ? 4 : 8;
        List<String> fields = new ArrayList<>(List.of(name));
        for (int i = 0; i < count; i++) {
            int start = NAME_WIDTH + i * DATA_WIDTH / count;
            String field = free.size() == 1
                    ? padded.substring(start, start + DATA_WIDTH / count)
                    : i + 1 < free.size() ? free.get(i + 1) : "";
            fields.add(field.strip());
        }
        return fields;
    }

    private void take(Card card) throws IOException {
        switch (card.name) {
            case "GRID" -> {
                if (card.real(1, 0) != 0) {
                    throw new IOException("the GRID of line " + card.line + " is in a coordinate system of its own");
                }
                deck.points.put(card.integer(0), new Vec3(card.real(2, 0), card.real(3, 0), card.real(4, 0)));
            }
            case "PSHELL" -> properties.put(card.integer(0), card.real(2, 0));
            case "CTRIA3", "CTRIAR" -> takeShell(card, 3, 3, FIRST_THICKNESS - 1);
            case "CQUAD4", "CQUADR" -> takeShell(card, 4, 4, FIRST_THICKNESS - 1);
            case "CTRIA6" -> takeShell(card, 3, 6, FIRST_THICKNESS + 3);
            case "CQUAD8" -> takeShell(card, 4, 8, FIRST_THICKNESS + 6);
            case "INCLUDE" -> throw new IOException("line " + card.line + " includes another file; give one flat deck");
            default -> {}
        }
    }

    /** Takes the field of TFLAG, which is 1 if the thicknesses at the corners are shares of the property's. */
    private void takeShell(Card card, int corners, int width, int flag) {
        List<Integer> nodes = IntStream.range(0, width)
                .filter(i -> i < corners || card.real(2 + i, 0) != 0)
                .mapToObj(i -> card.integer(2 + i))
                .toList();
        deck.shells.add(new Deck.Shell(card.integer(0), corners, nodes));
        double property = properties.getOrDefault(card.integer(card.field(1).isEmpty() ? 0 : 1), 0.0);
        boolean isRelative = card.real(flag, 0) == 1;
        double sum = 0;
        for (int i = FIRST_THICKNESS; i < FIRST_THICKNESS + corners; i++) {
            sum += isRelative ? property * card.real(i, 1) : card.real(i, property);
        }
        deck.thicknesses.put(card.integer(0), sum / corners);
    }
}
