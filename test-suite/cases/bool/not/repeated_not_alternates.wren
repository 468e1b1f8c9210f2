//@ rule: bool.not.complement
var state = false
for (flip in 1..3) System.print(state = !state)
//> true
//> false
//> true
