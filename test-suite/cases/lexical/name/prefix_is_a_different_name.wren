//@ rule: lexical.name.case-sensitive
{
  var sail = "short"
  var sailor = "long"
  var sai = "shorter"
  System.print([sail, sailor, sai]) //> [short, long, shorter]
}
