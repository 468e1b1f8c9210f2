class Range is Sequence {}
