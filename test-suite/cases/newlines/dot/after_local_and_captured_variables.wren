//@ rule: newlines.dot.leading
{
  var hold = []
  hold
    .add("tea")
  Fn.new {
    hold
      .add("silk")
  }.call()
  System.print(hold) //> [tea, silk]
}
