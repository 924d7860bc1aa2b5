/**
 * Posts to the server. Resolves with `{location}` or `{page}`, and rejects with a message for the person.
 * It uses XMLHttpRequest because fetch cannot report an upload's progress.
 */
export function send(address, csrf, body, onProgress) {
  return new Promise((resolve, reject) => {
    const request = new XMLHttpRequest();
    request.open("POST", address);
    request.setRequestHeader("X-CSRF-Token", csrf);
    if (onProgress) request.upload.onprogress = (event) => onProgress(event.loaded / event.total);
    request.onerror = () => reject(new Error("The server cannot be reached. Check your connection, and try again."));
    request.onload = () => {
      const json = request.getResponseHeader("Content-Type")?.includes("json") && JSON.parse(request.responseText);
      if (request.status < 400) return resolve(json || { page: request.responseText });
      const message = json?.detail ?? `The server answered ${request.status}. Try again.`;
      reject(Object.assign(new Error(message), { status: request.status, fields: json?.fields }));
    };
    request.send(body);
  });
}
