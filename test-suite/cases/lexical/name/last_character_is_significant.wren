//@ rule: lexical.name.case-sensitive
var distanceFromTheLighthouseToTheHarbourMouthA = 1
var distanceFromTheLighthouseToTheHarbourMouthB = 2
System.print(distanceFromTheLighthouseToTheHarbourMouthA - distanceFromTheLighthouseToTheHarbourMouthB) //> -1
