//@ rule: list.add-all.appends
var crew = ["Ada"]
var recruits = ["Bo", "Cy"]
crew.addAll(recruits)
System.print(crew) //> [Ada, Bo, Cy]
System.print(recruits) //> [Bo, Cy]
