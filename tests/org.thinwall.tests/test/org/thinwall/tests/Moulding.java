package org.thinwall.tests;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import org.thinwall.geometry.Box;
import org.thinwall.geometry.Vec3;
import org.thinwall.model.study.FaceType;

/** A DRAW script in the making. A face that lies wholly within a tool was made by it, and has that tool's types. */
final class Moulding {
    /** A solid as DRAW makes it in {@code t}, and the points that lie in or on it. */
    record Tool(String script, Predicate<Vec3> holds) {}

    private record Claim(Predicate<Vec3> holds, Set<FaceType> types) {}

    /** In millimetres. */
    static final double SLACK = 0.02;

    private static final String PROCEDURES = """
            proc outline {name length width inset corner z} {
              set r [expr $corner-$inset]; set x [expr $length-$inset]; set y [expr $width-$inset]
              set w [expr $length-2*$corner]; set d [expr $width-2*$corner]
              if {$corner == 0} {
                uplevel #0 polyline $name $inset $inset $z $x $inset $z $x $y $z $inset $y $z $inset $inset $z
              } else {
                uplevel #0 profile $name O 0 0 $z F $corner $inset \\
                  X $w C $r 90 Y $d C $r 90 X -$w C $r 90 Y -$d C $r 90 W
              }
            }
            proc soften {x0 y0 z0 x1 y1 z1 r} {
              set all {}
              foreach e [uplevel #0 explode s e] {
                lassign [uplevel #0 bounding $e] a b c d f g
                if {$a > $x0 && $d < $x1 && $b > $y0 && $f < $y1 && $c > $z0 && $g < $z1} { lappend all $r $e }
              }
              if {![catch {uplevel #0 blend o s $all; uplevel #0 explode o so}]
                  && [string match {*seems to be valid*} [uplevel #0 checkshape o_1]]} { uplevel #0 copy o_1 s }
            }
            """;

    private final StringBuilder script = new StringBuilder(PROCEDURES);
    private final List<Claim> claims = new ArrayList<>();
    private final Random random;

    Moulding(long seed) {
        random = new Random(seed * 0x9E3779B97F4A7C15L);
    }

    static Tool block(Vec3 corner, Vec3 opposite) {
        Box box = Box.around(List.of(corner, opposite));
        return new Tool(text("block % % % % % %", box), within(box));
    }

    /** A block whose upright edges are rounded. */
    static Tool slab(Vec3 corner, Vec3 opposite, double radius) {
        Box box = Box.around(List.of(corner, opposite));
        return new Tool(text("slab % % % % % %", box) + text(" %", radius), within(box));
    }

    /** A cylinder or, with two radii, a cone. */
    static Tool rod(Vec3 from, Vec3 to, double radius, double endRadius) {
        Vec3 axis = to.minus(from).unit();
        double length = from.distanceTo(to);
        return new Tool(
                text("plane q % % % % % %; ", from.x(), from.y(), from.z(), axis.x(), axis.y(), axis.z())
                        + (radius == endRadius
                                ? text("pcylinder t q % %", radius, length)
                                : text("pcone t q % % %", radius, endRadius, length)),
                point -> Math.abs(point.minus(from).dot(axis) - length / 2) <= length / 2 + SLACK
                        && point.minus(from).across(axis).length() <= Math.max(radius, endRadius) + SLACK);
    }

    /** The same with its edges at a height rounded, if the kernel can. */
    static Tool rounded(Tool tool, double z, double radius) {
        return new Tool(
                tool.script() + text("; copy t o; if {[catch {round % %}]} {copy o t}", z, radius), tool.holds());
    }

    /** A flat polygon, swept along a vector. */
    static Tool prism(List<Vec3> corners, Vec3 sweep) {
        StringBuilder line = new StringBuilder("polyline q");
        List<Vec3> all = new ArrayList<>(corners);
        for (int i = 0; i <= corners.size(); i++) {
            Vec3 corner = corners.get(i % corners.size());
            line.append(text(" % % %", corner.x(), corner.y(), corner.z()));
            all.add(corner.plus(sweep));
        }
        return new Tool(
                line + text("; mkplane q q; prism t q % % %", sweep.x(), sweep.y(), sweep.z()),
                within(Box.around(all)));
    }

    static Predicate<Vec3> within(Box box) {
        return point -> box.isNear(new Box(point, point), SLACK);
    }

    /** Puts a number in place of each per cent sign. */
    static String text(String line, double... numbers) {
        String text = line;
        for (double number : numbers) {
            text = text.replaceFirst("%", String.format(Locale.ROOT, "%.9f", number));
        }
        return text;
    }

    private static String text(String line, Box box) {
        return text(
                line,
                box.min().x(),
                box.min().y(),
                box.min().z(),
                box.max().x(),
                box.max().y(),
                box.max().z());
    }

    void say(String line, double... numbers) {
        script.append(text(line, numbers)).append('\n');
    }

    void add(Tool tool, FaceType... types) {
        say(tool.script() + "; add");
        claim(tool.holds(), types);
    }

    void cut(Tool tool, FaceType... types) {
        say(tool.script() + "; cut");
        claim(tool.holds(), types);
    }

    /** Rounds the edges that lie within a box, if the kernel can. */
    void soften(Box box, double radius) {
        say(text("soften % % % % % %", box.grown(SLACK)) + " %", radius);
    }

    /** A later claim overrules an earlier one. Where several types are named, any of them is right. */
    void claim(Predicate<Vec3> holds, FaceType... types) {
        if (types.length > 0) {
            claims.add(0, new Claim(holds, Set.of(types)));
        }
    }

    /** The types of the face with these points, if one tool made it, or several of the same types. */
    Optional<Set<FaceType>> typesAt(List<Vec3> points) {
        return claims.stream()
                .filter(claim -> points.stream().allMatch(claim.holds()))
                .map(Claim::types)
                .findFirst()
                .or(() -> claims.stream()
                        .map(Claim::types)
                        .distinct()
                        .filter(types -> points.stream().allMatch(point -> isClaimed(point, types)))
                        .findFirst());
    }

    private boolean isClaimed(Vec3 point, Set<FaceType> types) {
        return claims.stream()
                .anyMatch(claim -> claim.types().equals(types) && claim.holds().test(point));
    }

    String script() {
        return script.toString();
    }

    double between(double least, double most) {
        return least + (most - least) * random.nextDouble();
    }

    boolean chance(double likelihood) {
        return random.nextDouble() < likelihood;
    }

    int oneOf(int count) {
        return random.nextInt(count);
    }
}
