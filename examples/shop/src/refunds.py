##@@ ## Refunds
##@@
##@@ A customer may return an order within {@value RETURN_DAYS} days of delivery, and gets the full price back.
##@@ The [returns policy](./returns-policy.txt) has the legal text.
RETURN_DAYS = 14


def may_return(days_since_delivery):
    return days_since_delivery <= RETURN_DAYS
