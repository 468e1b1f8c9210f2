//@ rule: string.split.result
var route = "Åre⚓Malmö⚓Växjö"
System.print(route.split("⚓")) //> [Åre, Malmö, Växjö]
System.print(route.split("ö⚓")) //> [Åre⚓Malm, Växjö]
