package dev.checkgrid.docs.spring;

import org.springframework.security.access.prepost.PreAuthorize;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

/** Endpoints that the grid protects. */
@RestController
class Orders {
    @GetMapping("/orders")
    @PreAuthorize("@checkgrid.may('orders.view')")
    public String list() {
        return "Order 1001: two lamps";
    }

    @PostMapping("/orders/1001/refund")
    @PreAuthorize("@checkgrid.may('orders.refund')")
    public String refund() {
        return "Order 1001 has been refunded.";
    }
}
