// An OpenID provider on loopback. Arguments: the redirect URI, and a JSON file of claims by login, read at each sign-in.

import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import Provider from "oidc-provider";

const [redirectUri, accountsFile] = process.argv.slice(2);
const server = createServer().listen(0, "127.0.0.1", () => {
  const issuer = `http://127.0.0.1:${server.address().port}`;
  const provider = new Provider(issuer, {
    clients: [{ client_id: "reelgate", client_secret: "only for tests", redirect_uris: [redirectUri] }],
    pkce: { required: () => true },
    claims: { profile: ["name", "groups"], email: ["email"] },
    findAccount: (_, sub) => ({ accountId: sub, claims: () => ({ sub, ...JSON.parse(readFileSync(accountsFile))[sub] }) }),
  });
  // Its development pages would load a font from another host.
  provider.use(async (context, next) => {
    await next();
    if (typeof context.body === "string") context.body = context.body.replace(/@import url\(.*?\);/g, "");
  });
  server.on("request", provider.callback());
  console.log(`issuer ${issuer}`);
});
