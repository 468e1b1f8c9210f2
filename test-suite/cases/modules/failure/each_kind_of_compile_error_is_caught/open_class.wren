//@ module
class Hull {
