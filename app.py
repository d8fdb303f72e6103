"""`python app.py` runs the dashboard; `app:server` is the same dashboard for a WSGI server."""

from hiato.starting import loading_for_good, single_threaded_algebra

single_threaded_algebra()
with loading_for_good():
    from hiato.app import create_app, serve

app = create_app()
server = app.server

if __name__ == "__main__":
    serve(app)
