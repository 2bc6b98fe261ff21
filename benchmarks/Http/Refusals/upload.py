"""upload.py URL FILE declared|unknown: posts the file with requests, and prints the answer or the failure."""
import sys

import requests

url, path, length = sys.argv[1:]


def pieces(file):
    yield b'--XX\r\nContent-Disposition: form-data; name="file"; filename="upload.jpg"\r\n\r\n'
    yield from iter(lambda: file.read(1 << 20), b"")
    yield b"\r\n--XX--\r\n"


with requests.Session() as client, open(path, "rb") as file:
    client.trust_env = False
    try:
        if length == "declared":
            answer = client.post(url, files={"file": file}, timeout=60)
        else:
            answer = client.post(url, data=pieces(file), headers={"Content-Type": "multipart/form-data; boundary=XX"}, timeout=60)
        print(answer.text)
    except requests.RequestException as error:
        print(error)
