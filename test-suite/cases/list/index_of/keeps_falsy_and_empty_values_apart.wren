//@ rule: list.index-of.result, list.match.built-in
var blanks = [0, "", false, null]
System.print([null, false, "", 0, true].map {|blank| blanks.indexOf(blank) }.toList) //> [3, 2, 1, 0, -1]
