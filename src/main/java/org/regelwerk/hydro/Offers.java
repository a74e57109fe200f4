package org.regelwerk.hydro;

/**
 * A double-ended priority queue of ways to let water go, each with its gain per MWh and the amount still open. It is
 * two binary heaps over the same offers; one that was used up from the other end is dropped when it comes to the top.
 * Of two equal gains, the offer with the lower number is the better.
 */
final class Offers {
    private final double[] open;
    private final double[] taken;
    private final Heap best;
    private final Heap worst;
    private double total;

    Offers(int count) {
        open = new double[count];
        taken = new double[count];
        best = new Heap(count);
        worst = new Heap(count);
    }

    void add(int offer, double gain, double amount) {
        if (amount > 0) {
            open[offer] = amount;
            total += amount;
            best.push(-gain, offer);
            worst.push(gain, -offer);
        }
    }

    /** Takes this amount from the best offers, and gives what they could not supply. */
    double takeBest(double amount) {
        double rest = amount;
        while (rest > 0 && best.size > 0) {
            int offer = best.ids[0];
            double part = Math.min(rest, open[offer]);
            taken[offer] += part;
            rest -= part;
            close(offer, part, best);
        }
        return rest;
    }

    /** Withdraws the worst offers until no more than this amount is open. */
    void keepAtMost(double amount) {
        double surplus = total - amount;
        while (surplus > 0 && worst.size > 0) {
            int offer = -worst.ids[0];
            double part = Math.min(surplus, open[offer]);
            surplus -= part;
            close(offer, part, worst);
        }
    }

    double taken(int offer) {
        return taken[offer];
    }

    private void close(int offer, double part, Heap heap) {
        open[offer] -= part;
        total -= part;
        if (open[offer] <= 0) {
            heap.pop();
        }
    }

    /** The least key, and of equal keys the least id, stands first. */
    private static final class Heap {
        final double[] keys;
        final int[] ids;
        int size;

        Heap(int capacity) {
            keys = new double[capacity];
            ids = new int[capacity];
        }

        void push(double key, int id) {
            rise(size++, key, id);
        }

        /** Moves the hole down to a leaf before filling it, which halves the comparisons of the usual way. */
        void pop() {
            int last = --size;
            int hole = 0;
            for (int child = 1; child < last; child = 2 * hole + 1) {
                child += before(keys[child + 1], ids[child + 1], child) ? 1 : 0;
                keys[hole] = keys[child];
                ids[hole] = ids[child];
                hole = child;
            }
            if (hole != last) {
                rise(hole, keys[last], ids[last]);
            }
        }

        private void rise(int from, double key, int id) {
            int at = from;
            while (at > 0 && before(key, id, (at - 1) / 2)) {
                keys[at] = keys[(at - 1) / 2];
                ids[at] = ids[(at - 1) / 2];
                at = (at - 1) / 2;
            }
            keys[at] = key;
            ids[at] = id;
        }

        private boolean before(double key, int id, int other) {
            return key < keys[other] || (key == keys[other] && id < ids[other]);
        }
    }
}
