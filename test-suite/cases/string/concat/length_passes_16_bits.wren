//@ rule: string.concat.result
var rope = "ab"
for (i in 1..16) rope = rope + rope
rope = rope + "!"
System.print(rope.bytes.count) //> 131073
System.print([rope[65536], rope[131072], rope.indexOf("!")]) //> [a, !, 131072]
