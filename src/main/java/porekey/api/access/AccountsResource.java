package porekey.api.access;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import porekey.access.account.Accounts;
import porekey.access.account.Accounts.AccountChange;
import porekey.access.account.Accounts.AccountInfo;
import porekey.access.account.Accounts.NewAccount;
import porekey.request.Page;
import porekey.request.Paging;

@Path("/api/v1/accounts")
@Tag(name = "Access")
public class AccountsResource {
    private final Accounts accounts;

    AccountsResource(Accounts accounts) {
        this.accounts = accounts;
    }

    @GET
    @Operation(summary = "List accounts", description = "For administrators.")
    public Page<AccountInfo> listAccounts(@RestQuery @Nullable String limit, @RestQuery @Nullable String cursor) {
        return Paging.of(limit, cursor).byPosition(accounts.list());
    }

    @POST
    @Consumes(MediaType.APPLICATION_JSON)
    @ResponseStatus(201)
    @Operation(
            summary = "Create an account",
            description = "For administrators. Leave `password` out for someone who uses single sign-on.")
    @APIResponse(
            responseCode = "201",
            description = "The account",
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_JSON,
                            schema = @Schema(implementation = AccountInfo.class)))
    public AccountInfo createAccount(@Nullable NewAccount body) {
        return accounts.create(body == null ? new NewAccount(null, null, false) : body);
    }

    @PATCH
    @Path("{name}")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(
            summary = "Change an account",
            description = "For administrators. A new password ends its logins, and disabling it ends its tokens too."
                    + " `singleSignOn: false` forgets its identity at the provider.")
    public AccountInfo changeAccount(String name, @Nullable AccountChange body) {
        return accounts.change(name, body == null ? new AccountChange(null, null, null, null) : body);
    }
}
