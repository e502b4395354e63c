size: Format
small: Petit
large: Grand
