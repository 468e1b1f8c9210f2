//@ rule: string.split.result
var stops = "Oban>Mull>Iona".split(">")
System.print(stops) //> [Oban, Mull, Iona]
System.print([stops.type, stops[0].type]) //> [List, String]
