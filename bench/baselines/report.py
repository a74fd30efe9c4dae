"""A report with inline charts, as a short script would send it: markdown2, CairoSVG and smtplib."""
import os
import re
import smtplib
from email.message import EmailMessage

import cairosvg
import markdown2

with open(os.environ["INPUT_PATH"], encoding="utf-8") as source:
    text = source.read()
html = markdown2.markdown(text, extras=["tables"])
charts = re.findall(r'src="([^"]+\.svg)"', html)
for number, chart in enumerate(charts):
    html = html.replace(chart, f"cid:chart{number}")

message = EmailMessage()
message["From"], message["To"], message["Subject"] = os.environ["INPUT_FROM"], os.environ["INPUT_TO"], "Report"
message.set_content(text)
message.add_alternative(html, subtype="html")
for number, chart in enumerate(charts):
    png = cairosvg.svg2png(url=chart, scale=2, background_color="white")
    message.get_payload()[1].add_related(png, "image", "png", cid=f"<chart{number}>")
with smtplib.SMTP(os.environ["INPUT_SMTP-HOST"], int(os.environ["INPUT_SMTP-PORT"]), "localhost") as server:
    server.send_message(message)
