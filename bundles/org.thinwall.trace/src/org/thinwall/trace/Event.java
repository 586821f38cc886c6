package org.thinwall.trace;

import java.util.List;
import java.util.Optional;

/** One thing that happened in a run. Events are numbered from 0 here, and from 1 wherever users see them. */
public sealed interface Event {
    /** What the event is about. */
    List<Subject> subjects();

    /** The event in one line. */
    String summary();

    /** The start of a named step. The events up to {@link Trace#last} lie within it. */
    record Step(String title) implements Event {
        @Override
        public List<Subject> subjects() {
            return List.of();
        }

        @Override
        public String summary() {
            return title;
        }
    }

    /**
     * A rule was asked.
     *
     * @param witnesses other entities that the answer rests on, such as a neighbour
     * @param offer the label that the subjects get if it passes, where the rule names one
     * @param figures what it constructs or looks at, to be drawn
     */
    record Decision(
            Rule rule,
            List<Subject> subjects,
            List<Subject> witnesses,
            Optional<Label> offer,
            List<Term> terms,
            List<Figure> figures)
            implements Event {
        public boolean passed() {
            return Term.allHold(terms);
        }

        /** Whether the rule has no condition, and only says what was done. */
        public boolean isNote() {
            return terms.stream().allMatch(term -> term.relation() == Term.Relation.NONE);
        }

        @Override
        public String summary() {
            return rule.id() + (passed() ? " holds for " : " fails for ") + describe(subjects);
        }
    }

    /** Rays were cast from a subject, for the given purpose. */
    record Cast(String purpose, Subject from, List<Shot> shots) implements Event {
        @Override
        public List<Subject> subjects() {
            return List.of(from);
        }

        @Override
        public String summary() {
            long hits = shots.stream().filter(Shot::isHit).count();
            return "Rays " + purpose + " from " + from + ": " + hits + " of " + shots.size() + " hit";
        }
    }

    /**
     * A subject's label in one layer was set, confirmed or taken away.
     *
     * @param cause the number of the {@link Decision} that led to it
     */
    record Change(Subject subject, Optional<Label> before, Optional<Label> after, int cause) implements Event {
        @Override
        public List<Subject> subjects() {
            return List.of(subject);
        }

        public String layer() {
            return after.or(() -> before).orElseThrow().layer();
        }

        @Override
        public String summary() {
            String subject = this.subject.equals(Subject.PART) ? "the " + layer() : this.subject.toString();
            if (before.equals(after)) {
                return subject + " stays " + after.orElseThrow().name();
            }
            String was = before.map(Label::name).orElse("");
            return after.map(label -> subject + " becomes " + label.name() + (was.isEmpty() ? "" : ", was " + was))
                    .orElse(subject + " is no longer " + was);
        }
    }

    /** Some subjects in a few words. */
    static String describe(List<Subject> subjects) {
        return switch (subjects.size()) {
            case 0 -> "nothing";
            case 1 -> subjects.get(0).toString();
            case 2 -> subjects.get(0) + " and " + subjects.get(1);
            default -> subjects.get(0) + " and " + (subjects.size() - 1) + " more";
        };
    }
}
