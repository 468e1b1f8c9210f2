//@ rule: list.slice.exclusive, list.slice.empty-at-end
var list = [1, 2]
for (cut in 0..2) System.print("%(list[0...cut]) %(list[cut..-1])")
//> [] [1, 2]
//> [1] [2]
//> [1, 2] []
