//@ rule: map.key.string
var map = {"12": "found"}
for (key in ["1" + "2", "%(12)", 12.toString, "0123"[1..2], [1, 2].join(), " 12 ".trim()]) {
  System.print(map.containsKey(key) ? "+" : "-")
}
//> +
//> +
//> +
//> +
//> +
//> +
