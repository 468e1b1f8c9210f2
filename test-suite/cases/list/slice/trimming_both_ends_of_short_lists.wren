//@ rule: list.slice.negative, list.slice.backward
// With two elements the bounds cross, so the inclusive slice turns around.
for (list in [[1, 2, 3], [1, 2]]) System.print([list[1..-2], list[1...-1]])
//> [[2], [2]]
//> [[2, 1], []]
