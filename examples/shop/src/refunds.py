from datetime import timedelta

##@@ ## Refunds
##@@
##@@ A customer may return an order within {@value RETURN_DAYS} days of delivery, and gets the full price back.
##@@ Members have {@value MEMBER_PERIOD}. The [returns policy](./returns-policy.txt) has the legal text.
RETURN_DAYS = 14
MEMBER_PERIOD = timedelta(days=RETURN_DAYS * 2)


def may_return(days_since_delivery, is_member):
    return days_since_delivery <= (MEMBER_PERIOD.days if is_member else RETURN_DAYS)
