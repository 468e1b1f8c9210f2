//@ module
import "./counter" for Next
var RightTicket = Next.call()
