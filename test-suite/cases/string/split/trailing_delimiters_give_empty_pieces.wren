//@ rule: string.split.empty-pieces
// Some languages drop these.
for (piece in "top/".split("/")) System.print("<%(piece)>")
//> <top>
//> <>
for (piece in "top//".split("/")) System.print("<%(piece)>")
//> <top>
//> <>
//> <>
