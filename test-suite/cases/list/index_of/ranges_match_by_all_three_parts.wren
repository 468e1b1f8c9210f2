//@ rule: list.index-of.result, list.match.built-in
var spans = [0..2, 1..3, 1...2, 1..2]
System.print(spans.indexOf(1..2)) //> 3
System.print(spans.indexOf(1...2)) //> 2
System.print(spans.indexOf(2..1)) //> -1
