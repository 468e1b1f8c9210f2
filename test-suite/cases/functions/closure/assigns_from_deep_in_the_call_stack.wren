//@ rule: functions.closure.assigns, limits.depth.calls
// The stack grows, and may move, between the capture and the assignment.
class Shaft {
  static descend(depth, action) { depth == 0 ? action.call() : descend(depth - 1, action) + 0 }
}
{
  var near = "unset"
  var far = 0
  Shaft.descend(500) { far = (near = "set").count }
  System.print([near, far]) //> [set, 3]
}
