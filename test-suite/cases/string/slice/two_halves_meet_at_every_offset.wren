//@ rule: string.slice.exclusive, string.slice.empty, string.slice.empty-at-end
var word = "aft"
for (cut in 0..3) System.print(word[0...cut] + "|" + word[cut..-1])
//> |aft
//> a|ft
//> af|t
//> aft|
