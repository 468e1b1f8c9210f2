//@ rule: map.key.range
var map = {(1..3): "found"}
for (key in [1..3, 1...3, 3..1, 0..3, 1..4, 1...4]) System.print(map[key] ? "+" : "-")
//> +
//> -
//> -
//> -
//> -
//> -
