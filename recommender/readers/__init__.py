"""Users' files: applications, parts lists, drawings, catalogues and waivers."""
