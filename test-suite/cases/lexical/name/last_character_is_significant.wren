//@ rule: lexical.name.case-sensitive, limits.variable-name.accepted
var distanceFromTheLighthouseToTheHarbourMouthA = 1
var distanceFromTheLighthouseToTheHarbourMouthB = 2
System.print(distanceFromTheLighthouseToTheHarbourMouthA - distanceFromTheLighthouseToTheHarbourMouthB) //> -1
