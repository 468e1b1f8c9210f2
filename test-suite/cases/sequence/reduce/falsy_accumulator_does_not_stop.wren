//@ rule: sequence.reduce.unseeded
var result = [null, false, 3].reduce {|a, b|
  System.print("%(a) %(b)")
  return null
}
//> null false
//> null 3
System.print(result) //> null
