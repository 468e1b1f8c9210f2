//@ rule: control.while.repeats
var rope = "-"
while (rope.count < 8) rope = rope + rope
System.print(rope) //> --------
