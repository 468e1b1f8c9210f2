//@ rule: lexical.name.case-sensitive
{
  var car = "car"
  var carpet = "carpet"
  var ca = "ca"
  var cat = "cat"
  System.print([ca, car, cat, carpet]) //> [ca, car, cat, carpet]
}
