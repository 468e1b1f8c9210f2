//@ rule: control.for.sequence-once
{
  var menu = ["soup", "fish"]
  for (dish in menu) {
    menu = ["cake", "cake", "cake"]
    System.print(dish)
  }
}
//> soup
//> fish
