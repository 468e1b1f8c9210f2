//@ rule: lexical.space.separates-tokens
if (false) System.print("skipped")
    System.print("not part of the if") //> not part of the if
{
var inner = 1
        System.print(inner) //> 1
  }
