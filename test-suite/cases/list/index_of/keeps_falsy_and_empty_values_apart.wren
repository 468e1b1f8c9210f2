//@ rule: list.index-of.result, list.match.built-in
var blanks = [0, "", false, null]
for (blank in [null, false, "", 0, true]) System.print(blanks.indexOf(blank))
//> 3
//> 2
//> 1
//> 0
//> -1
