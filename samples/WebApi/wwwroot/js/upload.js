/** Resolves to the status and JSON body; the status is 0 when no answer came. Unlike fetch, XMLHttpRequest reports upload progress. */
export function upload(url, body, onProgress) {
  return new Promise(resolve => {
    const request = new XMLHttpRequest();
    request.open('POST', url);
    request.responseType = 'json';
    request.upload.addEventListener('progress', event => onProgress(event.total ? event.loaded / event.total : 0));
    request.addEventListener('loadend', () => resolve({ status: request.status, reason: request.statusText, body: request.response }));
    request.send(body);
  });
}
