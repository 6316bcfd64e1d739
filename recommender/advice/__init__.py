"""The uses of the rule set: select, assess, audit, remedies and the wizard."""
