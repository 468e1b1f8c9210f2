//@ rule: variables.assign.stores
{
  var state = "start"
  var meddle = Fn.new {
    state = "meddled"
    return "result"
  }
  state = meddle.call()
  System.print(state) //> result
}
