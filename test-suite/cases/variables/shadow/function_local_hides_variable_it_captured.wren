//@ rule: variables.shadow.inner
{
  var word = "captured"
  Fn.new {
    System.print(word) //> captured
    var word = "own"
    word = word + "ed"
    System.print(word) //> owned
  }.call()
  System.print(word) //> captured
}
