##@@ ## Refunds
##@@
##@@ A customer may return an order within 14 days of delivery, and gets the full price back.
##@@ The [returns policy](./returns-policy.txt) has the legal text.
def may_return(days_since_delivery):
    return days_since_delivery <= 14
