//@ module
import "./vault"
