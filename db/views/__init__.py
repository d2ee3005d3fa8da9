"""The views that people query. A change to one needs a migration, even an empty one, to reach existing stores."""

from regfreq.db.views import at_site, history, inputs, prediction, regional

VIEWS = {view.name: view for module in (regional, at_site, prediction, history, inputs) for view in module.VIEWS}
