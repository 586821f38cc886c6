package org.thinwall.tests;

import static org.thinwall.tests.Moulding.text;

import java.util.ArrayList;
import java.util.List;
import org.thinwall.geometry.Vec3;

/** The solid that a {@link GeneratedBowl} is hollowed from. It stands on z = 0, and reaches above the bowl's rim. */
sealed interface Hull {
    /** The script that leaves in {@code t} all of the solid that lies at least a distance within its surface. */
    String within(double depth);

    /** How far a point lies within the surface. */
    double depth(Vec3 point);

    /** A point well within the solid, from which the surface is seen at a bearing. */
    Vec3 core(Vec3 bearing, double height);

    /** A cylinder along X with a half sphere on each end. */
    record Capsule(double radius, double half) implements Hull {
        @Override
        public String within(double depth) {
            double r = radius - depth;
            return text("profile q F % 0 X % D 0 1 C % 90 X % C % 90; ", -half - r, 2 * (half + r), r, -2 * half, r)
                    + text("revol t q 0 0 0 1 0 0 360; trotate t 0 0 0 1 0 0 90; ttranslate t 0 0 %", radius);
        }

        @Override
        public double depth(Vec3 point) {
            return radius - point.distanceTo(new Vec3(Math.max(-half, Math.min(half, point.x())), 0, radius));
        }

        @Override
        public Vec3 core(Vec3 bearing, double height) {
            return new Vec3(half * bearing.x(), 0, height);
        }
    }

    /** A round channel about Z, whose middle is filled in above a deck. */
    record Channel(double radius, double ring, double deck) implements Hull {
        @Override
        public String within(double depth) {
            return text("ptorus o % %; ttranslate o 0 0 %; ", ring, radius - depth, radius)
                    + text("pin 0 0 % % %; bfuse t t o", deck + depth, 3 * radius, ring);
        }

        @Override
        public double depth(Vec3 point) {
            double reach = Math.hypot(point.x(), point.y());
            double inChannel = radius - Math.hypot(reach - ring, point.z() - radius);
            return reach < ring ? Math.max(inChannel, point.z() - deck) : inChannel;
        }

        @Override
        public Vec3 core(Vec3 bearing, double height) {
            return bearing.times(ring).plus(Vec3.Z.times(height));
        }
    }

    /** A convex polyhedron, whose edges are rounded unless the radius is 0. */
    record Facets(List<Vec3> normals, List<Double> offsets, double fillet) implements Hull {
        private static final String ROUND = "; set all {}; foreach e [explode t e] "
                + "{ if {[lindex [bounding $e] 2] < 290} { lappend all % $e } }; "
                + "eval blend t t $all; explode t so; copy t_1 t";

        /** A level bottom, a ring of steep sides, and slopes between some of them and the bottom. */
        static Facets random(Moulding mould, double radius, double fillet) {
            List<Vec3> normals = new ArrayList<>(List.of(Vec3.Z.negated()));
            List<Double> offsets = new ArrayList<>(List.of(0.0));
            int sides = 4 + mould.oneOf(4);
            for (int i = 0; i < sides; i++) {
                double turn = 2 * Math.PI * (i + mould.between(-0.1, 0.1)) / sides;
                Vec3 bearing = new Vec3(Math.cos(turn), Math.sin(turn), 0);
                Vec3 knee = bearing.times(radius * (1 + 0.3 * Math.abs(bearing.x())))
                        .plus(Vec3.Z.times(radius * mould.between(0.2, 0.3)));
                normals.add(bearing.minus(Vec3.Z.times(mould.between(0, 0.5))).unit());
                offsets.add(knee.dot(normals.get(normals.size() - 1)));
                if (mould.chance(0.6)) {
                    normals.add(
                            bearing.minus(Vec3.Z.times(mould.between(0.7, 2))).unit());
                    offsets.add(knee.dot(normals.get(normals.size() - 1)));
                }
            }
            return new Facets(normals, offsets, fillet);
        }

        @Override
        public String within(double depth) {
            StringBuilder script = new StringBuilder("block -900 -900 -99 900 900 300");
            for (int i = 0; i < normals.size(); i++) {
                Vec3 n = normals.get(i);
                Vec3 foot = n.times(offsets.get(i) - depth);
                script.append(text("; plane q % % % % % %", foot.x(), foot.y(), foot.z(), n.x(), n.y(), n.z()))
                        .append("; pcylinder o q 3000 3000; bcut t t o");
            }
            return script + (fillet > Math.max(0, depth) ? text(ROUND, fillet - depth) : "");
        }

        /** Exact on the flat faces, and a little too great on the fillets. */
        @Override
        public double depth(Vec3 point) {
            double depth = Double.MAX_VALUE;
            for (int i = 0; i < normals.size(); i++) {
                depth = Math.min(depth, offsets.get(i) - point.dot(normals.get(i)));
            }
            return depth;
        }

        @Override
        public Vec3 core(Vec3 bearing, double height) {
            return Vec3.Z.times(height);
        }
    }
}
