package org.thinwall.mesh.given;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.thinwall.geometry.Vec3;

/** Reads the shells of a flat Abaqus or CalculiX deck. Other elements and cards are passed over. */
final class AbaqusReader {
    private static final Pattern SHELL = Pattern.compile("S(?:TRI)?([34689])(?:R5?|RS|RSW|5)?");

    /** A keyword with its options, and the words of its data lines. */
    private record Card(int line, String keyword, Map<String, String> options, List<List<String>> rows) {
        String option(String name) {
            return options.getOrDefault(name, "");
        }

        List<String> words() {
            return rows.stream().flatMap(List::stream).toList();
        }
    }

    private final Deck deck = new Deck();
    private final Map<String, List<Integer>> sets = new HashMap<>();
    private final Map<Integer, Double> atNodes = new HashMap<>();
    private final Set<Integer> tapered = new HashSet<>();

    private AbaqusReader() {}

    static Deck read(List<String> lines) throws IOException {
        AbaqusReader reader = new AbaqusReader();
        List<Card> cards = cards(lines);
        // A section may stand before its set.
        cards.sort(Comparator.comparing(card -> card.keyword.equals("SHELL SECTION")));
        for (Card card : cards) {
            try {
                reader.take(card);
            } catch (NumberFormatException | IndexOutOfBoundsException e) {
                throw new IOException(
                        "the *" + card.keyword + " of line " + card.line + " has a missing or wrong number", e);
            }
        }
        for (Deck.Shell shell : reader.deck.shells) {
            if (reader.tapered.contains(shell.number())) {
                reader.deck.thicknesses.put(
                        shell.number(),
                        shell.nodes().stream()
                                .limit(shell.corners())
                                .mapToDouble(node -> reader.atNodes.getOrDefault(node, 0.0))
                                .average()
                                .orElse(0));
            }
        }
        return reader.deck;
    }

    private static List<Card> cards(List<String> lines) {
        List<Card> cards = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i).strip().toUpperCase(Locale.ROOT);
            List<String> words =
                    Stream.of(line.split(",", 0)).map(String::strip).toList();
            if (line.startsWith("**") || line.isEmpty()) {
                continue;
            }
            if (line.startsWith("*")) {
                Map<String, String> options = new HashMap<>();
                for (String word : words.subList(1, words.size())) {
                    String[] halves = (word + "=").split("=", -1);
                    options.put(halves[0].strip(), halves[1].strip());
                }
                cards.add(new Card(i + 1, words.get(0).substring(1).strip(), options, new ArrayList<>()));
            } else if (!cards.isEmpty()) {
                cards.get(cards.size() - 1).rows.add(words);
            }
        }
        return cards;
    }

    private void take(Card card) throws IOException {
        switch (card.keyword) {
            case "NODE" ->
                card.rows.forEach(row -> deck.points.put(
                        Deck.integer(row.get(0)),
                        new Vec3(
                                Deck.real(row.get(1)),
                                Deck.real(row.get(2)),
                                row.size() > 3 ? Deck.real(row.get(3)) : 0)));
            case "ELEMENT" -> takeElements(card);
            case "ELSET" -> takeSet(card);
            case "NODAL THICKNESS" ->
                card.rows.forEach(row -> atNodes.put(Deck.integer(row.get(0)), Deck.real(row.get(1))));
            case "SHELL SECTION" -> takeSection(card);
            case "INCLUDE" -> throw new IOException("line " + card.line + " includes another file; give one flat deck");
            default -> {}
        }
    }

    private void takeElements(Card card) {
        Matcher type = SHELL.matcher(card.option("TYPE"));
        if (type.matches()) {
            int width = Deck.integer(type.group(1));
            int corners = width == 3 || width == 6 ? 3 : 4;
            List<Integer> numbers = card.words().stream().map(Deck::integer).toList();
            for (int at = 0; at < numbers.size(); at += 1 + width) {
                deck.shells.add(new Deck.Shell(
                        numbers.get(at), corners, numbers.subList(at + 1, at + 1 + Math.min(width, 2 * corners))));
                set(card.option("ELSET")).add(numbers.get(at));
            }
        }
    }

    private void takeSet(Card card) {
        List<Integer> set = set(card.option("ELSET"));
        if (!card.options.containsKey("GENERATE")) {
            card.words()
                    .forEach(word ->
                            set.addAll(word.matches("\\d+") ? List.of(Deck.integer(word)) : List.copyOf(set(word))));
            return;
        }
        for (List<String> row : card.rows) {
            int first = Deck.integer(row.get(0));
            int last = Deck.integer(row.get(1));
            int step = row.size() > 2 ? Math.max(1, Deck.integer(row.get(2))) : 1;
            deck.shells.stream()
                    .map(Deck.Shell::number)
                    .filter(number -> number >= first && number <= last && (number - first) % step == 0)
                    .forEach(set::add);
        }
    }

    /** Each row of a composite is a ply. */
    private void takeSection(Card card) {
        List<Integer> set = set(card.option("ELSET"));
        if (card.options.containsKey("NODAL THICKNESS")) {
            tapered.addAll(set);
        } else {
            List<List<String>> plies = card.options.containsKey("COMPOSITE") ? card.rows : card.rows.subList(0, 1);
            double thickness =
                    plies.stream().mapToDouble(row -> Deck.real(row.get(0))).sum();
            set.forEach(shell -> deck.thicknesses.put(shell, thickness));
        }
    }

    private List<Integer> set(String name) {
        return sets.computeIfAbsent(name, unused -> new ArrayList<>());
    }
}
