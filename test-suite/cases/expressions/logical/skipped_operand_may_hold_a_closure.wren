//@ rule: expressions.logical.or, expressions.logical.and
{
  var word = "caught"
  var skipped = "left" || Fn.new { word }
  var made = word && Fn.new { word }
  System.print(skipped) //> left
  System.print(made.call()) //> caught
}
